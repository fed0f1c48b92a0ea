// For `node --import spymodel/register`.
import { installHooks } from './install-hooks.ts';

installHooks();
