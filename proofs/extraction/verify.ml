(* Runs the proved checker on one file, with the exit statuses of `vincent check-certificate`. *)
open Proved

let rec int_of_nat total = function O -> total | S n -> int_of_nat (total + 1) n
let number x = Q.to_string (Q.make x.qnum x.qden)

(* In full, from the highest term down. *)
let print_polynomial coefficients =
  let degree = List.length coefficients - 1 in
  let print_term index a =
    let k = degree - index and size = Zarith.abs a and negative = Zarith.sign a < 0 in
    if Zarith.sign a <> 0 then begin
      if index > 0 then print_string (if negative then " - " else " + ")
      else if negative then print_string "-";
      if k = 0 || not (Zarith.equal size Zarith.one) then print_string (Zarith.to_string size);
      if k > 0 then print_string "x";
      if k > 1 then Printf.printf "^%d" k
    end
  in
  List.iteri print_term (List.rev coefficients)

let print_enclosure { lower; upper; multiplicity } =
  let lo = number lower and hi = number upper and times = int_of_nat 0 multiplicity in
  if lo = hi then Printf.printf "  = %s" lo else Printf.printf "  in (%s, %s)" lo hi;
  if times > 1 then Printf.printf "  multiplicity %d" times;
  print_char '\n'

let print_theorem certificate enclosures =
  let count = List.length enclosures in
  print_string "correct: ";
  print_polynomial certificate.polynomial;
  Printf.printf " has exactly %d real root%s\n" count (if count = 1 then "" else "s");
  List.iter print_enclosure enclosures;
  flush stdout

let failure = function
  | R1 -> "R1: the factors do not multiply to the polynomial"
  | R3 -> "R3: a cover has a wrong power, ends that do not increase, or an end at a repeated root"
  | R5 -> "R5: a Taylor piece does not hold"
  | R6 -> "R6: a root line shows no root, or is not clear of the one before"
  | R7 -> "R7: a factor may have roots that are not listed"

let verify (path : string) : int =
  let refuse status verdict reason =
    Printf.eprintf "%s: %s, %s\n" verdict (if path = "-" then "standard input" else path) reason;
    status
  in
  try
    let text =
      try Input.contents path with Sys_error _ -> raise (Reader.Malformed "it cannot be read")
    in
    let certificate = Reader.certificate text in
    match check certificate with
    | Proved enclosures -> print_theorem certificate enclosures; 0
    | Broken rule -> refuse 1 "wrong" (failure rule)
  with
  | Reader.Malformed reason -> refuse 2 "invalid" reason
  | Out_of_memory | Stack_overflow -> refuse 3 "undecided" "out of memory"
  | Sys_error reason -> close_out_noerr stdout; refuse 3 "undecided" reason

let () =
  (* Nearly every number is soon garbage, so collecting less often saves much time. *)
  Gc.set { (Gc.get ()) with space_overhead = 400; max_overhead = 1000000 };
  match Sys.argv with
  | [| _; path |] -> exit (verify path)
  | _ -> prerr_endline "usage: proved-checker FILE"; exit 2
