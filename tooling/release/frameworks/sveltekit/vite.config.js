import adapter from '@sveltejs/adapter-static';
import { sveltekit } from '@sveltejs/kit/vite';
import t from '@t/unplugin/vite';

export default { plugins: [sveltekit({ adapter: adapter({ pages: 'dist' }) }), t({ strict: true })] };
