(* Whether a polynomial has no repeated root, without which a method might not end. It is not
   proved. Coefficients go from the highest down, and the first is not zero. *)

let rec trimmed = function a :: rest when Z.sign a = 0 -> trimmed rest | p -> p

let derivative p =
  let degree = List.length p - 1 in
  List.filteri (fun i _ -> i < degree) (List.mapi (fun i a -> Z.mul (Z.of_int (degree - i)) a) p)

(* Euclid's algorithm, one term at a time. `reduce` keeps the numbers small. *)
let rec are_coprime reduce p q =
  match (p, q) with
  | _, [] -> List.length p = 1
  | a :: p_rest, b :: q_rest when List.compare_lengths p q >= 0 ->
      let rec cancel p q =
        match (p, q) with
        | x :: p, y :: q -> Z.((b * x) - (a * y)) :: cancel p q
        | _ -> List.map (Z.mul b) p
      in
      are_coprime reduce (trimmed (reduce (cancel p_rest q_rest))) q
  | _ -> are_coprime reduce q p

let primitive p =
  let content = List.fold_left Z.gcd Z.zero p in
  if Z.sign content = 0 then p else List.map (fun a -> Z.divexact a content) p

(* A repeated factor shows modulo any prime that keeps the degree, and that test is quick. *)
let holds (p : Z.t list) : bool =
  let modular = List.map (fun a -> Z.erem a (Z.of_int 2147483647)) in
  let image = modular p in
  (Z.sign (List.hd image) <> 0 && are_coprime modular image (trimmed (modular (derivative p))))
  || are_coprime primitive p (derivative p)
