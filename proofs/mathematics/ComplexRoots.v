(* The complex roots of a real polynomial, and the real factors that they give. *)
From Vincent Require Import Prelude Statement RootCount Substitution.
From mathcomp Require Import complex.
Local Open Scope ring_scope.
Local Open Scope complex_scope.

Notation complexified p := (map_poly (real_complex _) p).

Section ComplexRoots.
Variable R : rcfType.
Implicit Types (p q u v w : {poly R}) (x y : R) (z : R[i]).

Lemma complex_root_real p x : complex_root p x%:C = root p x.
Proof. exact: fmorph_root. Qed.

Lemma complex_rootM p q z : complex_root (p * q) z = complex_root p z || complex_root q z.
Proof. by rewrite /complex_root rmorphM rootM. Qed.

Lemma complex_root_conjugate p z : complex_root p z -> complex_root p (conjc z).
Proof.
rewrite /complex_root -complex_root_conj -map_poly_comp.
by rewrite (@eq_map_poly _ _ (conjc \o _) (real_complex R)) // => x; apply: conjc_real.
Qed.

Lemma complex_roots_listed p : p != 0 -> exists s : seq R[i], complex_root p =1 mem s.
Proof.
move=> p0; have [s pE] := closed_field_poly_normal (complexified p); exists s => z.
by rewrite /complex_root pE rootZ ?root_prod_XsubC // lead_coef_eq0 map_poly_eq0.
Qed.

Definition modulus z : R := Num.sqrt (Re z ^+ 2 + Im z ^+ 2).

Lemma modulusE z : `|z| = (modulus z)%:C.
Proof. exact: normc_def. Qed.

Lemma modulus_ge0 z : 0 <= modulus z.
Proof. exact: sqrtr_ge0. Qed.

Lemma modulus_Re z : `|Re z| <= modulus z.
Proof. by rewrite -sqrtr_sqr ler_wsqrtr // ler_addl sqr_ge0. Qed.

Lemma modulus_Im z : `|Im z| <= modulus z.
Proof. by rewrite -sqrtr_sqr ler_wsqrtr // ler_addr sqr_ge0. Qed.

Lemma modulus_real x : modulus x%:C = `|x|.
Proof. by rewrite /modulus /= expr0n addr0 sqrtr_sqr. Qed.

Lemma modulus_imaginary y : modulus (0 +i* y) = `|y|.
Proof. by rewrite /modulus /= expr0n add0r sqrtr_sqr. Qed.

(* (X - z)(X - conj z) *)
Definition quadratic z : {poly R} := Poly [:: Re z ^+ 2 + Im z ^+ 2; - Re z *+ 2; 1].

Lemma size_quadratic z : size (quadratic z) = 3%N.
Proof. by rewrite (@PolyK _ 0) //= oner_neq0. Qed.

Lemma root_quadratic z : complex_root (quadratic z) z.
Proof.
rewrite /complex_root /root map_Poly horner_Poly /= mul0r add0r mul1r.
by case: z => x y; rewrite eq_complex /=; apply/andP; split; apply/eqP; ring.
Qed.

Lemma quadratic_divides p z : Im z != 0 -> complex_root p z -> exists q, p = q * quadratic z.
Proof.
move=> nonreal pz; exists (p %/ quadratic z); rewrite [LHS](divp_eq p (quadratic z)).
set r := p %% _; suff -> : r = 0 by rewrite addr0.
have rE : r = Poly [:: r`_0; r`_1].
  have : (size r < size (quadratic z))%N by rewrite ltn_modp -size_poly_gt0 size_quadratic.
  rewrite size_quadratic => small; apply/polyP => -[|[|i]]; rewrite coef_Poly //= nth_nil.
  by rewrite nth_default // (leq_trans (ltnSE small)).
have : complex_root r z.
  move: pz; rewrite {1}(divp_eq p (quadratic z)) /complex_root rmorphD rmorphM /root.
  by rewrite hornerD hornerM (rootP (root_quadratic z)) mulr0 add0r.
rewrite rE; move: (r`_0) (r`_1) => c b; rewrite /complex_root /root map_Poly horner_Poly /=.
rewrite mul0r add0r; case: (z) nonreal => x y /= /negbTE y0.
rewrite eq_complex /= !mul0r !addr0 subr0 mulf_eq0 y0 orbF => /andP[+ /eqP b0].
by rewrite b0 mul0r add0r => /eqP ->; rewrite !cons_poly_def !(mul0r, addr0).
Qed.

(* The fundamental theorem of algebra, for real polynomials. *)
Lemma real_factor_ind (P : {poly R} -> Prop) :
  (forall c, c != 0 -> P c%:P) -> (forall q x, P q -> P (q * ('X - x%:P))) ->
  (forall q z, Im z != 0 -> P q -> P (q * quadratic z)) -> forall p, p != 0 -> P p.
Proof.
move=> constant linear pair p; have [n] := ubnP (size p); elim: n p => // n IH p small p0.
have cofactor q f : p = q * f -> (1 < size f)%N -> P q.
  move=> pE; move: p0 small; rewrite pE mulf_eq0 => /norP[q0 f0]; rewrite size_mul // => small big.
  by apply: IH q0; move: (size q) (size f) small big; clear; lia.
have [/size_poly1P[c c0 ->]|] := boolP (size p == 1%N); first exact: constant.
rewrite -(size_map_poly [rmorphism of real_complex R]) => /closed_rootP[[x y]].
have [->|y0 /quadratic_divides[//|q pE]] := eqVneq y 0.
  rewrite -/(complex_root p x%:C) complex_root_real => /factor_theorem[q pE].
  by rewrite pE; apply/linear/(cofactor _ _ pE); rewrite size_XsubC.
by rewrite pE; apply: pair => //; apply: (cofactor _ _ pE); rewrite size_quadratic.
Qed.

(* An identity between the values at positive numbers holds at complex ones too. *)
Lemma complex_substitution p q u v w z :
  (forall y, 0 < y -> v.[y] != 0 /\ q.[y] = w.[y] * p.[u.[y] / v.[y]]) ->
  ~~ complex_root v z -> ~~ complex_root w z -> complex_root q z ->
  complex_root p ((complexified u).[z] / (complexified v).[z]).
Proof.
move=> qE vz wz qz; pose at_ p z := (complexified p).[z].
have [n [r rE]] :
    exists n r, forall z, at_ v z != 0 -> at_ r z = at_ v z ^+ n * at_ p (at_ u z / at_ v z).
  rewrite /at_; elim/poly_ind: (p) => [|f c [n [r rE]]].
    by exists 0%N, 0 => t _; rewrite rmorph0 !horner0 mulr0.
  exists n.+1, (r * u + c%:P * v ^+ n.+1) => t vt.
  rewrite !rmorphD !rmorphM rmorphX /= map_polyX map_polyC hornerMXaddC.
  rewrite hornerD !hornerM horner_exp hornerC rE // exprS mulrDr [X in _ + X]mulrC; congr (_ + _).
  by rewrite [_.[t] * _ ^+ n]mulrC mulrACA [_.[t] * (_ / _)]mulrC divfK.
have identity : v ^+ n * q = w * r.
  apply: (@eq_poly_above _ 0) => y /qE[vy qy]; rewrite !hornerM horner_exp qy mulrCA.
  congr (_ * _); apply: complexI; have := rE y%:C.
  rewrite /at_ !horner_map -fmorph_div horner_map -rmorphX -rmorphM fmorph_eq0.
  by move=> /(_ vy) ->.
have : complex_root (w * r) z by rewrite -identity complex_rootM qz orbT.
rewrite complex_rootM (negbTE wz) /= /complex_root /root -/(at_ r z) rE //.
by rewrite mulf_eq0 (negbTE (expf_neq0 n vz)).
Qed.

End ComplexRoots.
