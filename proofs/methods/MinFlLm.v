(* The bound min-fl-lm of docs/mathematics.md, rounded outwards to an integer. Here coefficients go
   from the highest down, so the degree of a term is the length of the list after it. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool ssrnat seq.
Local Open Scope Z_scope.

(* The term (coefficient / divisor) x^degree. *)
Record share := Share { coefficient : Z; divisor : Z; degree : nat }.

(* The number (top / bottom)^(1/order). *)
Record radical := Radical { top : Z; bottom : Z; order : nat }.

(* Where the share begins to outweigh the negative term a x^i. *)
Definition radical_of (s : share) (a : Z) (i : nat) : radical :=
  Radical (- a * divisor s) (coefficient s) (subn (degree s) i).

(* Local-max: each negative term takes half of what is left of the largest positive one so far. *)
Fixpoint lm_after (largest : share) (terms : seq Z) : seq radical :=
  if terms is a :: lower then
    if a <? 0 then
      let half := Share (coefficient largest) (2 * divisor largest) (degree largest) in
      radical_of half a (size lower) :: lm_after half lower
    else lm_after (if coefficient largest <? a then Share a 1 (size lower) else largest) lower
  else [::].

Definition lm (terms : seq Z) : seq radical :=
  if terms is a :: lower then lm_after (Share a 1 (size lower)) lower else [::].

(* The number of negative terms before the first positive one. *)
Fixpoint negative_run (terms : seq Z) : nat :=
  if terms is a :: lower then
    if 0 <? a then O else if a <? 0 then S (negative_run lower) else negative_run lower
  else O.

(* First-lambda: each negative term takes the first unused part. The last term of a positive run is
   split if the negative run after it is longer. `run` counts the positive terms just passed. *)
Fixpoint fl_after (unused : seq share) (run : nat) (terms : seq Z) : seq radical :=
  if terms is a :: lower then
    if 0 <? a then
      let parts := S (subn (negative_run lower) (S run)) in
      fl_after (unused ++ nseq parts (Share a (Z.of_nat parts) (size lower))) (S run) lower
    else if a <? 0 then
      if unused is s :: unused then radical_of s a (size lower) :: fl_after unused O lower else [::]
    else fl_after unused run lower
  else [::].

Definition fl (terms : seq Z) : seq radical := fl_after [::] O terms.

(* The same roots, with a positive term first. *)
Fixpoint leading_positive (terms : seq Z) : seq Z :=
  if terms is a :: lower then
    if 0 <? a then terms else if a <? 0 then map Z.opp terms else leading_positive lower
  else [::].

(* Whether the radical is at most n/d. *)
Definition at_most (n d : Z) (r : radical) : bool :=
  iter (order r) (Z.mul d) (top r) <=? iter (order r) (Z.mul n) (bottom r).

(* Whether the smaller of the two bounds is at most n/d. *)
Definition either_at_most (by_fl by_lm : seq radical) (n d : Z) : bool :=
  all (at_most n d) by_fl || all (at_most n d) by_lm.

(* The last multiple of the step that passes the test, or 0, by binary search. It doubles the step
   once for each bit of the limit. *)
Fixpoint last_passing (test : Z -> bool) (limit : positive) (step : Z) : Z :=
  if test step then
    let coarse := match limit with xO l | xI l => last_passing test l (2 * step) | xH => 0 end in
    if test (coarse + step) then coarse + step else coarse
  else 0.

Definition total (numbers : seq Z) : Z := foldr (fun a sum => Z.abs a + sum) 0 numbers.

Definition upper_bound (p : seq Z) : Z :=
  let terms := leading_positive (rev p) in
  let by_fl := fl terms in
  let by_lm := lm terms in
  let too_small u := ~~ either_at_most by_fl by_lm u 1 in
  last_passing too_small (Z.to_pos (1 + total (map top by_lm))) 1 + 1.

(* The positive roots of the reversed polynomial are the reciprocals of those of p. *)
Definition lower_bound (p : seq Z) : Z :=
  let terms := leading_positive p in
  let by_fl := fl terms in
  let by_lm := lm terms in
  last_passing (either_at_most by_fl by_lm 1) (Z.to_pos (total p)) 1.
