// The embed that runs games. Importing it defines `<walkbox-player>`.

// This comes first: a player that is already on the page is made as soon as the element is defined.
import './install';

export * from '../index';
