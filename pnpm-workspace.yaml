packages:
  - packages/*
  - apps/*
  - checks
  # The benchmark installs its peers by itself, so that they do not slow the everyday install.
  - "!apps/bench"

onlyBuiltDependencies:
  - bun
  - deno
  - esbuild

# Its install script only copies a service worker, which no test uses.
ignoredBuiltDependencies:
  - msw
