(* Writes the checker and the methods as OCaml. These directives are trusted: they replace Coq's
   binary integers by Zarith's, and each operation by one that has the same values. ExtrOcamlBasic
   maps booleans, lists, pairs and options to OCaml's own. Natural numbers stay as in Coq. *)
From Coq Require Import ZArith Extraction ExtrOcamlBasic.
From Vincent Require Import Checker Vca Vag Vas MinFlLm Finish.

Extract Inductive positive => "Zarith.t"
  [ "(fun p -> Zarith.(succ (add p p)))" "(fun p -> Zarith.add p p)" "Zarith.one" ]
  "(fun odd even one p ->
      if Zarith.(equal p one) then one ()
      else (if Zarith.is_odd p then odd else even) (Zarith.shift_right p 1))".

Extract Inductive Z => "Zarith.t" [ "Zarith.zero" "" "Zarith.neg" ]
  "(fun zero positive negative z ->
      match Zarith.sign z with 0 -> zero () | 1 -> positive z | _ -> negative (Zarith.neg z))".

Extract Inlined Constant Pos.mul => "Zarith.mul".
Extract Inlined Constant Z.add => "Zarith.add".
Extract Inlined Constant Z.mul => "Zarith.mul".
Extract Inlined Constant Z.abs => "Zarith.abs".
Extract Inlined Constant Z.gcd => "Zarith.gcd".
Extract Inlined Constant Z.eqb => "Zarith.equal".
Extract Inlined Constant Z.ltb => "Zarith.lt".
Extract Inlined Constant Z.leb => "Zarith.leq".
Extract Constant Z.div => "(fun a b -> if Zarith.sign b = 0 then b else Zarith.fdiv a b)".

Extraction "proved.ml" check.
Extraction "methods.ml" vca vag vas_recursive upper_bound lower_bound finish.
