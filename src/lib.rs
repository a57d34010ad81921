mod algebra;
mod code;
mod notation;
