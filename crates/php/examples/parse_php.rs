//! The baseline of `benchmarks/generate.sh`: tree-sitter parses each PHP file of a folder, on one thread.

use std::error::Error;
use std::fs;
use std::path::Path;

use tree_sitter::Parser;

fn parse_folder(folder: &Path, parser: &mut Parser) -> Result<usize, Box<dyn Error>> {
    let mut files = 0;
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let path = entry.path();
        if entry.file_type()?.is_dir() {
            files += parse_folder(&path, parser)?;
        } else if path.extension().is_some_and(|ending| ending == "php") {
            files += usize::from(parser.parse(fs::read(path)?, None).is_some());
        }
    }
    Ok(files)
}

fn main() -> Result<(), Box<dyn Error>> {
    let folder = std::env::args_os().nth(1).ok_or("usage: parse_php FOLDER")?;
    let mut parser = Parser::new();
    parser.set_language(&tree_sitter_php::LANGUAGE_PHP.into())?;
    println!("{} files", parse_folder(Path::new(&folder), &mut parser)?);
    Ok(())
}
