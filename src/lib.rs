mod algebra;
mod code;
