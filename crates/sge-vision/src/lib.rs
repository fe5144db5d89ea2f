//! Digit images and line-art forms as graphs.
