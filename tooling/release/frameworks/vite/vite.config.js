import t from '@t/unplugin/vite';
import react from '@vitejs/plugin-react';

export default { plugins: [react(), t({ strict: true })] };
