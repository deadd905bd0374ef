import { install, turbo } from './commands.js';

install({ tooling: false });
turbo('build', '--filter=@t/cli');
