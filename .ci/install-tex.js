// Installs pdflatex with TikZ where that is possible. Without it, the tests that compile TikZ are skipped and say so.
import { findOnPath } from '../tests/support/programs.js';
import { installWithApt } from './apt.js';

// The second has the standalone class.
if (!findOnPath('pdflatex')) installWithApt(['texlive-pictures', 'texlive-latex-extra']);
