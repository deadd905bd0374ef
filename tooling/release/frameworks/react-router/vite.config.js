import { reactRouter } from '@react-router/dev/vite';
import t from '@t/unplugin/vite';

export default { plugins: [reactRouter(), t({ strict: true })] };
