(* The grid functions are part of QQbarThreshold`. *)
Needs["QQbarThreshold`"];
