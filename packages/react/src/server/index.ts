export { type RenderedPage, type RenderWithDataOptions, renderWithData } from './render-with-data';
