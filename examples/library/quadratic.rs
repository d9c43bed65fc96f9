// A formula for quadratics that avoids cancellation, and so has no gross fault:
//   rustc -O --crate-type cdylib quadratic.rs -o libquadratic.so
//   vincent hunt --degree 2 --library libquadratic.so

fn real_roots(a: f64, b: f64, c: f64) -> Option<[f64; 2]> {
    let discriminant = b * b - 4.0 * a * c;
    if discriminant < 0.0 {
        return None;
    }
    let q = -(b + discriminant.sqrt().copysign(b)) / 2.0;
    Some(if q == 0.0 { [0.0, 0.0] } else { [q / a, c / q] })
}

/// Returns the number of roots, or a negative number to skip.
///
/// # Safety
/// `coefficients` holds `degree + 1` numbers, lowest first. `roots` has room for `4 * degree + 4`.
#[no_mangle]
pub unsafe extern "C" fn solve(coefficients: *const f64, degree: i32, roots: *mut f64) -> i32 {
    let found = match *std::slice::from_raw_parts(coefficients, degree as usize + 1) {
        [c, b, a] => real_roots(a, b, c),
        _ => return -1,
    };
    found.map_or(0, |pair| {
        std::slice::from_raw_parts_mut(roots, 2).copy_from_slice(&pair);
        2
    })
}
