(* Runs a proved method, with the bound min-fl-lm, on each line of a file. *)
open Methods
module List = Stdlib.List

exception Refused of string

let methods =
  [ ("vca", vca upper_bound); ("vag", vag upper_bound);
    ("vas-recursive", vas_recursive lower_bound) ]

(* A limit on the depth that is never met. A run that ends reads only finitely much of it, and so
   gives what the theorems say of every large limit. *)
let rec no_limit = S no_limit

let coefficient word =
  let is_digit letter = '0' <= letter && letter <= '9' in
  let signed = word.[0] = '-' || word.[0] = '+' in
  let size = if signed then String.sub word 1 (String.length word - 1) else word in
  if size = "" || not (String.for_all is_digit size) then
    raise (Refused (Printf.sprintf "'%s' is not an integer" (String.escaped word)));
  (if word.[0] = '-' then Zarith.neg else Fun.id) (Zarith.of_string_base 10 size)

let words line =
  let spaced = String.map (function '\t' | '\r' -> ' ' | letter -> letter) line in
  List.filter (( <> ) "") (String.split_on_char ' ' spaced)

let polynomial words =
  let descending = Square_free.trimmed (List.rev_map coefficient words) in
  if descending = [] then raise (Refused "the polynomial is zero");
  let p = List.rev descending in
  if Zarith.sign (List.hd p) = 0 then raise (Refused "0 is a root: divide by x");
  if not (Square_free.holds descending) then raise (Refused "the polynomial is not square-free");
  p

(* No upper end stands for infinity. *)
let ends range =
  let value x = Q.make x.qnum x.qden in
  match range with
  | Point x -> (value x, Some (value x))
  | Between (a, b) -> (value a, Some (value b))
  | Beyond a -> (value a, None)

let json_of_ranges extra ranges =
  let upper = function Some x -> x | None -> Q.inf in
  let order (a, b) (c, d) = if Q.equal a c then Q.compare (upper b) (upper d) else Q.compare a c in
  let json (lo, hi) =
    let hi = match hi with Some x -> Q.to_string x | None -> "inf" in
    Printf.sprintf {|{"lo":"%s","hi":"%s"%s}|} (Q.to_string lo) hi extra
  in
  "[" ^ String.concat "," (List.map json (List.sort order (List.map ends ranges))) ^ "]"

let isolate search p =
  (* As in the C++, a constant is not searched. *)
  let answer =
    if List.length p = 1 then { ranges = []; examined = Zarith.zero }
    else Stdlib.Option.get (search p no_limit)
  in
  let roots = Stdlib.Option.get (finish upper_bound p answer.ranges no_limit) in
  Printf.printf "{\"roots\":%s,\"intervals_examined\":%s,\"returned\":%s}\n%!"
    (json_of_ranges {|,"multiplicity":1|} roots)
    (Zarith.to_string answer.examined) (json_of_ranges "" answer.ranges)

let isolate_each search (path : string) : int =
  let line = ref 0 in
  let refuse status verdict reason =
    let place = if !line = 0 then "" else Printf.sprintf ", line %d" !line in
    let source = if path = "-" then "standard input" else path in
    Printf.eprintf "%s: %s%s: %s\n" verdict source place reason;
    status
  in
  try
    let text = try Input.contents path with Sys_error _ -> raise (Refused "it cannot be read") in
    let run text =
      incr line;
      if words text <> [] then isolate search (polynomial (words text))
    in
    List.iter run (String.split_on_char '\n' text);
    0
  with
  | Refused reason -> refuse 2 "invalid" reason
  | Out_of_memory | Stack_overflow -> refuse 3 "undecided" "out of memory"
  | Sys_error reason -> close_out_noerr stdout; refuse 3 "undecided" reason

let () =
  (* Nearly every number is soon garbage, so collecting less often saves much time. *)
  Gc.set { (Gc.get ()) with space_overhead = 400; max_overhead = 1000000 };
  match Sys.argv with
  | [| _; name; path |] when List.mem_assoc name methods ->
      exit (isolate_each (List.assoc name methods) path)
  | _ -> prerr_endline "usage: proved-methods vca|vag|vas-recursive FILE"; exit 2
