// Makes a clone or an installed package ready to run: after install, on first use, or on request.
import { npm, orExit } from './commands.js';
import { undoLinkToTemporaryClone } from './global-install.js';
import { stageNativeSolver } from './native-solver.js';
import { build, installDependencies, isBuilt } from './project.js';

await orExit(() => {
  if (!isBuilt()) {
    installDependencies();
    build();
  } else npm(['run', '--silent', 'postbuild']);
  stageNativeSolver();
  undoLinkToTemporaryClone();
});
