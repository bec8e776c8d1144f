/** @type {import('next').NextConfig} */
export default {
  reactStrictMode: true,
  // The `types` script checks them, once.
  typescript: { ignoreBuildErrors: true },
};
