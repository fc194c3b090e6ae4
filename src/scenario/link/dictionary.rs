//! Text that most scenarios have, for deflate to refer back to. It is part of version 1: a change breaks every link.

/// Each `~` stands for a number. What is most common comes last, where it is cheapest to reach.
pub(super) const DICTIONARY: &str = r#""house":{"size":[~,~],"walls":[[~,~,~,~],[~,~,~,~]],"portals":[{"from":[~,~],"to":[~,~]}],"objects":[{"kind":"table","at":[~,~],"size":[~,~],"facing":"N","walkable":true}],"floors":[
"floor": {"polygons":[{"kind":"allowed","points":[[~,~],[~,~],[~,~],[~,~]],"name":"door"},{"kind":"avoid"},{"kind":"barred","points":
"floor": {"boxes":{"list":
  {"tick": ~, "op": "ignore-boxes", "elevation", "z-clip", "plane": ~, "scale", "init", "walk-to-object", "ego": ~},
  {"tick": ~, "op": "object-state", "object": ~, "state": ~},
  {"tick": ~, "op": "box-flags", "box": ~, "flags": ~},
  {"tick": ~, "op": "rebuild-matrix"},
  {"tick": ~, "op": "animate", "actor": ~, "chore": ~},
  {"tick": ~, "op": "camera-follow", "actor": ~},
  {"tick": ~, "op": "speed", "actor": ~, "x": ~, "y": ~},
"scummvm", {"walkbox": ~, "room": ~, "rules": "grogvm", "ticks": ~, "note": "", "view": {"tick":~,"overlays":["boxes","route","trail"],"actor":~,"whole":true,"ghost":true}, "game": {"name":"MONKEY","version":~,"fingerprint":""}, "commands": [
  {"tick": ~, "op": "costume", "actor": ~, "costume": ~},
  {"tick": ~, "op": "put", "actor": ~, "x": ~, "y": ~},
  {"tick": ~, "op": "walk", "actor": ~, "x": ~, "y": ~},
  {"tick": ~, "op": "walk", "actor": ~, "x": ~, "y": ~}
], "rooms": [{"room":~,"size":[~,~],"boxes":{"list":[{"corners":[[~,~],[~,~],[~,~],[~,~]],"mask":~,"flags":~,"scale":~},{"corners":[[~,~],[~,~],[~,~],[~,~]],"mask":~,"flags":~,"slot":~}],"matrix":[[[~,~,~],[~,~,~],[~,~,~]],[[~,~,~],[~,~,~],[~,~,~],[~,~,~],[~,~,~]]],"slots":[[~,~,~,~],[~,~,~,~],[~,~,~,~],[~,~,~,~]]}}]}
"#;
