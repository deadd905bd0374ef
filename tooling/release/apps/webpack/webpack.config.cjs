const t = require('@t/unplugin/webpack').default;

module.exports = { mode: 'production', entry: './main.js', plugins: [t()] };
