(* The theorems are not vacuous: the checker accepts certificates, and there are square-free
   polynomials for the methods to run on. *)
From Coq Require Import ZArith QArith.
From Vincent Require Import Prelude Certificate Checker Statement Main.
From Vincent Require Import Answer Vag MinFlLm Arithmetic Numbers Polynomials.

Section Computed.
Local Open Scope Z_scope.

Let whole := Cover 1 [::] Descartes.

(* What `vincent certify` writes for x^3 - 7x + 7. *)
Definition cubic :=
  Certificate [:: 7; -7; 0; 1] [:: Factor [:: 7; -7; 0; 1] 1 0 whole whole]
    [:: RootLine 1 (-4 # 1) 0; RootLine 1 0 (3 # 2); RootLine 1 (3 # 2) (5 # 2)].

Definition cubic_roots :=
  [:: Enclosure (-4 # 1) 0 1; Enclosure 0 (3 # 2) 1; Enclosure (3 # 2) (5 # 2) 1].

Example cubic_is_accepted : check cubic = Proved cubic_roots.
Proof. by vm_compute. Qed.

Example a_missing_root_is_refused :
  check (Certificate (polynomial cubic) (factors cubic) (behead (root_lines cubic))) = Broken R7.
Proof. by vm_compute. Qed.

(* What it writes for (x^2 - 2)(x - 1)^2. *)
Example a_double_root_is_accepted :
  check (Certificate [:: -2; 4; -1; -2; 1]
           [:: Factor [:: -2; 0; 1] 1 0 whole whole; Factor [:: -1; 1] 2 1 whole whole]
           [:: RootLine 1 (-2 # 1) 0; RootLine 2 1 1; RootLine 1 (5 # 4) (3 # 2)])
  = Proved [:: Enclosure (-2 # 1) 0 1; Enclosure 1 1 2; Enclosure (5 # 4) (3 # 2) 1].
Proof. by vm_compute. Qed.

(* (x^2 - 1)(x^2 - 2), as a polynomial in x^2, with every kind of piece and a root at an end. *)
Example every_rule_is_accepted :
  let p := [:: 2; 0; -3; 0; 1] in
  let on_right := Cover 2
    [:: (Taylor false false, 1 # 2); (Descartes, 1 # 1); (Taylor true false, 5 # 4);
        (Descartes, 7 # 4); (Taylor true true, 4 # 1)] (Taylor false true) in
  check (Certificate p [:: Factor p 1 0 on_right whole]
           [:: RootLine 1 (-2 # 1) (-5 # 4); RootLine 1 (-5 # 4) 0; RootLine 1 1 1;
               RootLine 1 (5 # 4) (2 # 1)])
  = Proved [:: Enclosure (-2 # 1) (-5 # 4) 1; Enclosure (-5 # 4) 0 1; Enclosure 1 1 1;
               Enclosure (5 # 4) (2 # 1) 1].
Proof. by vm_compute. Qed.

(* (-18x - 27) p + (6x^2 + 9x - 28) p' = 7 for the cubic. *)
Definition bezout := ([:: -27; -18], [:: -28; 9; 6]).

Definition cubic_ranges := [:: Between 0 (3 # 2); Between (3 # 2) (3 # 1)].

Example vag_on_the_cubic depth :
  vag upper_bound (polynomial cubic) (S (S depth)) = Some (Answer cubic_ranges 3).
Proof. by vm_compute. Qed.

End Computed.

Local Open Scope ring_scope.

(* The theorem at work, on a polynomial written in the usual way. *)
Example cubic_has_three_roots (R : rcfType) :
  isolates ('X^3 - 7%:R *: 'X + 7%:R%:P : {poly R}) cubic_roots.
Proof.
have := checker_is_sound R cubic_is_accepted; congr isolates.
rewrite /poly_of /= !cons_poly_def mul0r add0r mul1r addr0 mulrDl -mul_polyC -mulNr -polyCN.
by rewrite !exprS expr0 mulr1 mulrA.
Qed.

Example cubic_is_square_free (R : rcfType) : square_free (poly_of (polynomial cubic) : {poly R}).
Proof.
apply/Bezout_coprimepP; exists (poly_of bezout.1, poly_of bezout.2).
rewrite -derivativeE -!productE -sumE -[sum _ _]/[:: Zpos 7; Z0; Z0; Z0; Z0].
by rewrite !poly_cons poly_nil !(mul0r, add0r) polyC_eqp1 positive_neq0.
Qed.

(* What vag computes is what its theorem speaks of. *)
Example vag_isolates_the_cubic (R : rcfType) :
  isolates_positive_roots (poly_of (polynomial cubic) : {poly R}) cubic_ranges.
Proof.
have [depth [result [good ends]]] :=
  vag_is_correct (min_fl_lm_is_valid R).1 (cubic_is_square_free R).
by move: (ends depth.+2 (leqW (leqnSn _))) good; rewrite vag_on_the_cubic => -[<-].
Qed.
