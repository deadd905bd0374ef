import react from '@astrojs/react';
import t from '@t/unplugin/vite';

export default { integrations: [react()], vite: { plugins: [t({ strict: true })] } };
