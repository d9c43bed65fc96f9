(* B(p, (a, b)), the method of Alesina and Galuzzi: Algorithm 2 of Akritas, Strzebonski and Vigklas,
   "On the various bisection methods derived from Vincent's theorem". The numbers are its lines. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import ssreflect seq.
From Vincent Require Import Arithmetic Answer Steps.

Fixpoint B (p : seq Z) (a b : Q) (depth : nat) : option answer :=
  if depth is S depth then
    match sign_changes (vincent_transform p a b) with                            (* 1 *)
    | O => just [::]                                                             (* 2 *)
    | S O => just [:: Between a b]                                               (* 3 *)
    | _ =>
      let m := midpoint a b in                                                   (* 4 *)
      union (B p a m depth) (point_if (is_root p m) m) (B p m b depth)           (* 5 to 8 *)
    end
  else None.

(* Not printed: ub can be a root, and the search of the open (0, ub) would lose it. *)
Definition vag (upper_bound : seq Z -> Z) (p : seq Z) (depth : nat) : option answer :=
  let ub := upper_bound p # 1 in
  besides (point_if (is_root p ub) ub) (B p 0 ub depth).
