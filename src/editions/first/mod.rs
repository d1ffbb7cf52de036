//! Edition 1, as it was released. Nothing here may change what it draws, asks or stores.

mod cholesky;
mod crosswise;
mod diagonalize;
mod eigenvalues;
mod eigenvector;
mod independence;
mod markov;
mod matrices;
mod minors;
mod orthogonality;
mod power;
mod qr;
mod reduction;
mod span;
mod spectral;
mod spectrum;
mod svd;
mod unit_vectors;

use super::Edition;

pub(super) static EDITION: Edition = Edition {
    number: 1,
    format_version: 1,
    easy_pivots: false,
    operation_spread: None,
    joins_blanks: false,
    has_pictures: false,
    names: Some(
        "product system rref general-solution rank inverse lu plu determinant span independence
        null-space subspaces cr coordinates transformation distance angle projection least-squares
        gram-schmidt qr eigenvalues eigenvector diagonalize power markov spectral cholesky svd",
    ),
    kinds: &[&[
        &span::KIND,
        &independence::KIND,
        &reduction::SYSTEM,
        &reduction::RREF,
        &reduction::RANK,
        &reduction::COORDINATES,
        &reduction::GENERAL_SOLUTION,
        &reduction::NULL_SPACE,
        &reduction::SUBSPACES,
        &reduction::CR,
        &matrices::PRODUCT_KIND,
        &matrices::INVERSE_KIND,
        &matrices::PLU_KIND,
        &matrices::DETERMINANT_KIND,
        &qr::KIND,
        &orthogonality::PROJECTION,
        &orthogonality::LEAST_SQUARES,
        &orthogonality::GRAM_SCHMIDT,
        &eigenvalues::KIND,
        &eigenvector::KIND,
        &diagonalize::KIND,
        &power::KIND,
        &markov::KIND,
        &spectral::KIND,
        &svd::KIND,
        &cholesky::KIND,
    ]],
};
