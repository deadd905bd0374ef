// Installs everything, and builds nothing.
import { install } from './commands.js';

install({ tooling: true });
