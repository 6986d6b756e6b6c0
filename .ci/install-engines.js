// Installs Firefox and WebKit where that is possible. The tests themselves report an engine that is still missing.
import { ENGINES } from '../tests/engines/engines.js';
import { installWithApt } from './apt.js';

const packages = ENGINES.filter((engine) => engine.lack()).flatMap((engine) => engine.packages);
if (packages.length > 0) installWithApt(packages);
