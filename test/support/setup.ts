// A file in a folder that runs in Node can ask for jsdom with a `@vitest-environment jsdom` comment at its top.
if (typeof document !== 'undefined') await import('./dom-setup.js')
