// The page for iframes.

import 'walkbox';
import './query';
