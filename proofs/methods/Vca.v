(* VCA(p, (a, b)): Algorithm 1 of Akritas, Strzebonski and Vigklas, "On the various bisection
   methods derived from Vincent's theorem". The numbers are its lines. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import ssreflect seq.
From Vincent Require Import Arithmetic Answer Steps.

(* The roots of p in (0, 1) stand for those of the input in (a, b). *)
Fixpoint VCA (p : seq Z) (a b : Q) (depth : nat) : option answer :=
  if depth is S depth then
    match sign_changes (uspensky_transform p) with                               (* 1 *)
    | O => just [::]                                                             (* 2 *)
    | S O => just [:: Between a b]                                               (* 3 *)
    | _ =>
      let lower_half := halved p in                                              (* 4 *)
      let m := midpoint a b in                                                   (* 5 *)
      let upper_half := shifted 1 lower_half in                                  (* 6 *)
      union (VCA lower_half a m depth)                                           (* 7 to 10 *)
            (point_if (is_root p (1 # 2)) m)
            (VCA upper_half m b depth)
    end
  else None.

(* Not printed: ub can be a root, and the search of the open (0, ub) would lose it. *)
Definition vca (upper_bound : seq Z -> Z) (p : seq Z) (depth : nat) : option answer :=
  let ub := upper_bound p in
  besides (point_if (is_root p (ub # 1)) (ub # 1)) (VCA (scaled 1 ub p) 0 (ub # 1) depth).
