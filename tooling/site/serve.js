// Serves the built site on this machine alone. Usage: npm run docs:serve.
import { preview } from 'vite';
import { SITE } from './folders.js';

const server = await preview({ configFile: false, appType: 'mpa', build: { outDir: SITE } });
server.printUrls();
