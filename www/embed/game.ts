// The page for iframes that run a game.

import 'walkbox/game';
import { followAddress } from './query';

followAddress();
