import t from '@t/unplugin/vite';

export default {
  srcDir: 'src',
  telemetry: false,
  compatibilityDate: '2026-01-01',
  nitro: { output: { publicDir: 'dist' } },
  vite: { plugins: [t({ strict: true })] },
};
