// Gives every player that is made from now on a `GamePlayer`.

import { optional } from '../internal';
import { GamePlayer } from './gamePlayer';

optional.GamePlayer = GamePlayer;
