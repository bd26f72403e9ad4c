//! Min-plus products.
