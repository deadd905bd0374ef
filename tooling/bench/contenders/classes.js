import * as core from '@t/core';
import { DateTimeFormatter } from '@t/format';
import * as local from '@t/local';
import * as offset from '@t/offset';
import { javaTime } from './java-time.js';

export default javaTime({ ...core, ...local, ...offset }, (pattern) => DateTimeFormatter.ofPattern(pattern, 'en-US'));
