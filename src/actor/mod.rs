pub(crate) mod house;
