(* The text of a file, or of standard input for "-", less any byte order mark. *)
let contents (path : string) : string =
  let channel = if path = "-" then stdin else open_in_bin path in
  let text = Buffer.create 65536 in
  (try while true do Buffer.add_channel text channel 65536 done with End_of_file -> ());
  let mark = "\xEF\xBB\xBF" and text = Buffer.contents text in
  if String.starts_with ~prefix:mark text then String.sub text 3 (String.length text - 3) else text
