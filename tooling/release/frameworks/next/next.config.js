import withT from '@t/unplugin/next';

export default withT({ output: 'export', distDir: 'dist' }, { strict: true });
