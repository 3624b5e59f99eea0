import { readdirSync, readFileSync } from 'node:fs';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { type ManifestOptions, VitePWA } from 'vite-plugin-pwa';
import { CHUNKS } from './scripts/chunks.ts';

/** Chrome 95 is the last for Android 5; Safari 15.4 is the first with `<dialog>`. */
const BROWSERS = ['chrome95', 'safari15.4', 'firefox100'];

/** Lists the packs as `protocols/index.json`, so that a new country is only a new folder. */
function packIndex(): Plugin {
  const fileName = 'protocols/index.json';
  const list = (): string => {
    const entries = readdirSync(new URL('public/protocols', import.meta.url), { withFileTypes: true });
    return JSON.stringify(entries.flatMap((entry) => (entry.isDirectory() ? entry.name : [])).sort());
  };
  return {
    name: 'pack-index',
    configureServer({ middlewares }) {
      middlewares.use(`/${fileName}`, (_request, response) => {
        response.setHeader('Content-Type', 'application/json').end(list());
      });
    },
    generateBundle() {
      this.emitFile({ type: 'asset', fileName, source: list() });
    },
  };
}

/**
 * jsPDF ships as one file whose plug-ins attach themselves, so no bundler can drop its image decoders, forms, font
 * parser or HTML renderer. This keeps its core, and the plug-ins that compress a page and measure and wrap Helvetica.
 */
function leanJsPdf(): Plugin {
  const wanted = ['.processDataByFilters =', '.getCharWidthsArray =', '.__fontmetrics__ ='];
  return {
    name: 'lean-jspdf',
    load: {
      filter: { id: /jspdf\.es\.min\.js$/ },
      handler(id) {
        const source = readFileSync(id.replace('.min', ''), 'utf8');
        const statements = this.parse(source).body.map(({ start, end }) => source.slice(start, end));
        const find = (mark: string): number => {
          const at = statements.findIndex((statement) => statement.includes(mark));
          return at < 0 ? this.error(`This version of jsPDF has no "${mark}": see leanJsPdf.`) : at;
        };
        const core = statements
          .slice(0, find('jsPDF.version =') + 1)
          .filter((each) => !each.includes('fast-png'));
        return [...core, ...wanted.map((mark) => statements[find(mark)]), 'export { jsPDF };'].join('\n');
      },
    },
  };
}

const manifest: Partial<ManifestOptions> = {
  name: 'Chaski',
  short_name: 'Chaski',
  description: 'Protocolos de alerta, cadenas de llamadas y bitácora, también sin señal.',
  lang: 'es',
  start_url: './',
  scope: './',
  display: 'standalone',
  theme_color: '#14212e',
  background_color: '#14212e',
  icons: [
    { src: 'icons/192.png', sizes: '192x192', type: 'image/png' },
    { src: 'icons/512.png', sizes: '512x512', type: 'image/png' },
    { src: 'icons/maskable.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
  ],
  shortcuts: [
    { name: 'Guía comunitaria', url: './#/guide', icons: [{ src: 'icons/192.png', sizes: '192x192' }] },
  ],
  share_target: {
    action: './share',
    method: 'POST',
    enctype: 'multipart/form-data',
    params: {
      title: 'title',
      text: 'text',
      url: 'url',
      // Chat apps label the same file in many ways, so the app judges it by its content.
      files: [{ name: 'files', accept: ['text/*', 'application/*', 'image/*'] }],
    },
  },
};

export default defineConfig({
  // Relative addresses and hash routes let any static folder host the app.
  base: './',
  build: {
    outDir: 'dist/app',
    manifest: true,
    target: BROWSERS,
    // Chunks come from the phone's own cache, and the lists for preloading them would grow the first screen.
    modulePreload: false,
    // A strict content security policy refuses `data:` addresses.
    assetsInlineLimit: 0,
    rolldownOptions: { output: { codeSplitting: { groups: CHUNKS } } },
  },
  plugins: [
    react(),
    packIndex(),
    leanJsPdf(),
    VitePWA({
      strategies: 'injectManifest',
      srcDir: 'src/worker',
      filename: 'sw.ts',
      injectRegister: false,
      includeManifestIcons: false,
      manifest,
      injectManifest: {
        globPatterns: ['**/*'],
        // The plugin adds the web manifest by itself.
        globIgnores: ['manifest.webmanifest'],
        rollupFormat: 'iife',
        target: BROWSERS,
      },
    }),
  ],
});
