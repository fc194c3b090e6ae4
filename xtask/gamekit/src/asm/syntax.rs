//! A source once it is parsed.

use super::error::Place;

#[derive(Clone, Debug)]
pub enum Expr {
    Number(i32),
    Text(String),
    Name(String),
    /// `name[a]` or `name[a][b]`.
    Indexed(String, Vec<Expr>),
    Call(String, Vec<Expr>),
    List(Vec<Expr>),
    Not(Box<Expr>),
    Binary(&'static str, Box<Expr>, Box<Expr>),
}

impl Expr {
    pub fn binary(operator: &'static str, left: Self, right: Self) -> Self {
        Self::Binary(operator, left.into(), right.into())
    }
}

pub type Block = Vec<(Statement, Place)>;

#[derive(Clone, Debug)]
pub enum Statement {
    /// An instruction, with its block of steps if it has one.
    Call(String, Vec<Expr>, Option<Block>),
    /// The operator is `=`, or one such as `+=`.
    Assign(Expr, &'static str, Expr),
    /// `++` or `--`.
    Count(Expr, &'static str),
    Locals(Vec<String>),
    Label(String),
    If(Expr, Block, Block),
    /// With no condition, `loop`.
    While(Option<Expr>, Block),
    Break,
    Skippable(Block),
}

/// A name, and the number that it is given, if any.
#[derive(Debug)]
pub struct Declaration {
    pub name: String,
    pub number: Option<Expr>,
    pub place: Place,
}

#[derive(Debug)]
pub struct Script {
    pub declaration: Declaration,
    pub parameters: Vec<String>,
    pub body: Block,
}

#[derive(Debug)]
pub struct Handler {
    pub verbs: Vec<Expr>,
    pub parameters: Vec<String>,
    pub body: Block,
    pub place: Place,
}

#[derive(Debug)]
pub struct Object {
    pub declaration: Declaration,
    pub properties: Block,
    pub handlers: Vec<Handler>,
}

#[derive(Debug)]
pub enum Item {
    Constant(Declaration),
    Variable(Declaration),
    Bit(Declaration),
    Script(Script),
    Room(Expr, Place, Vec<RoomItem>),
}

#[derive(Debug)]
pub enum RoomItem {
    Entry(Block, Place),
    Exit(Block, Place),
    Script(Script),
    Object(Object),
}
