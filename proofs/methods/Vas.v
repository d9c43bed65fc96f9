(* VAS(p, M): Algorithm 1 of Akritas, "A new look at one of the bisection methods derived from
   Vincent's theorem". The numbers are its lines. It is mended in three places:
   - line 5 is printed with lb > 1;
   - lb can be a root, which the printed method loses;
   - a root that is met is divided out, as the input of each call must have p(0) <> 0. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import ssreflect seq.
From Vincent Require Import Arithmetic Answer Steps.
Local Open Scope Z_scope.

Section Vas.
Variable lower_bound : seq Z -> Z.

(* M takes the positive roots of p to roots of the input. *)
Fixpoint VAS (p : seq Z) (M : mobius) (depth : nat) : option answer :=
  if depth is S depth then
    match sign_changes p with                                                    (* 1 *)
    | O => just [::]                                                             (* 2 *)
    | S O => just [:: image_of_positives M]                                      (* 3 *)
    | _ =>
      let lb := lower_bound p in                                                 (* 4 *)
      let: (root_at_lb, p, M) :=                                                 (* 5 *)
        if 1 <=? lb then (point_if (is_root p (lb # 1)) (image M lb),
                          without_root_at_zero (shifted lb p), after_shift lb M)
        else ([::], p, M) in
      let below_one := without_root_at_zero (uspensky_transform p) in            (* 6 *)
      let m := image M 1 in                                                      (* 7 *)
      let beyond_one := without_root_at_zero (shifted 1 p) in                    (* 8 *)
      besides root_at_lb
        (union (VAS below_one (after_uspensky M) depth)                          (* 9 to 12 *)
               (point_if (is_root p 1) m)
               (VAS beyond_one (after_shift 1 M) depth))
    end
  else None.

Definition vas_recursive (p : seq Z) : nat -> option answer := VAS p (Mobius 1 0 0 1).

End Vas.
