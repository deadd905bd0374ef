import { pluginReact } from '@rsbuild/plugin-react';
import t from '@t/unplugin/rsbuild';

export default { plugins: [pluginReact(), t({ strict: true })] };
