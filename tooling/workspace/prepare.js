// Installs everything, then runs a turbo task: `build` unless another is named.
import { install, turbo } from './commands.js';

install({ tooling: true });
turbo(process.argv[2] ?? 'build');
