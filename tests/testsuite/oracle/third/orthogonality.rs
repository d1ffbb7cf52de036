//! The kinds on orthogonality and symmetric matrices.

use serde_json::Value;

/// Nothing, if edition 2's definition holds.
pub fn is_right(_problem: &Value) -> Option<bool> {
    None
}
