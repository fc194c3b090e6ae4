// The page for iframes.

import 'walkbox';
import { followAddress } from './query';

followAddress();
