//! English plurals. Names of tables and route parameters depend on them, so they must be those of doctrine/inflector,
//! odd ones included. The inflection crates follow other rules.

use crate::words::with_initial;

/// Whole words that do not change.
const UNCOUNTABLE: &str = "advice aircraft art audio baggage bison bread buffalo butter carp cattle chassis \
    clothing coal cod compensation coreopsis corps cotton data debris deer diabetes education elk emoji equipment \
    evidence feedback fish flour food furniture gold headquarters homework impatience information jeans jedi kin \
    knowledge leather love luggage management metadata money moose music news nexus nutrition offspring oil patience \
    plankton pliers pokemon police polish proceedings progress rabies rain recommended related research rice salmon \
    sand scissors series shears sheep shorts silk sms soap spam species staff sugar swine talent tights toothpaste \
    traffic travel trousers trout tuna us vinegar weather wheat wood wool";

/// Whole words: singular, plural.
const IRREGULAR: &str = "abuse:abuses atlas:atlases avalanche:avalanches axe:axes beef:beefs blouse:blouses \
    brother:brothers brownie:brownies cache:caches cafe:cafes canvas:canvases cave:caves chateau:chateaux \
    cookie:cookies corpus:corpuses criterion:criteria curriculum:curricula curve:curves demo:demos domino:dominoes \
    echo:echoes emphasis:emphases epoch:epochs foe:foes foot:feet fungus:fungi gas:gases genie:genies genus:genera \
    goose:geese graffito:graffiti grave:graves gulf:gulfs hoax:hoaxes hoof:hoofs human:humans iris:irises \
    larva:larvae leaf:leaves lens:lenses loaf:loaves medium:media memorandum:memoranda motto:mottoes move:moves \
    neurosis:neuroses niche:niches niveau:niveaux nucleus:nuclei oasis:oases octopus:octopuses opus:opuses ox:oxen \
    passerby:passersby plateau:plateaux safe:safes save:saves sex:sexes sieve:sieves syllabus:syllabi thief:thieves \
    tooth:teeth tornado:tornadoes turf:turfs use:uses valve:valves volcano:volcanoes wave:waves y:ys zombie:zombies";

/// Endings and what replaces them. The first that fits counts.
const TO_PLURAL: &str = "media:media people:people trivia:trivia ware:ware taxon:taxa criterion:criteria \
    status:statuses quiz:quizzes mouse:mice louse:lice matrix:matrices vertex:vertices index:indices x:xes ch:ches \
    ss:sses sh:shes quy:quies ay:ays ey:eys iy:iys oy:oys uy:uys y:ies ffe:ffes fe:ves lf:lves rf:rves sis:ses \
    tum:ta ium:ia person:people man:men child:children foot:feet buffalo:buffaloes hero:heroes potato:potatoes \
    tomato:tomatoes volcano:volcanoes alumnus:alumni bacillus:bacilli cactus:cacti focus:foci fungus:fungi \
    nucleus:nuclei radius:radii stimulus:stimuli syllabus:syllabi terminus:termini virus:viri us:uses alias:aliases \
    axis:axes testis:testes s:s :s";

const TO_SINGULAR: &str = "ss:ss clothes:clothes pants:pants trivia:trivia militia:militia utopia:utopia \
    mafia:mafia statuses:status status:status campus:campus menus:menu quizzes:quiz matrices:matrix vertices:vertex \
    indices:index aliases:alias alias:alias buffaloes:buffalo heroes:hero potatoes:potato tomatoes:tomato \
    volcanoes:volcano alumni:alumnus bacilli:bacillus cacti:cactus foci:focus radii:radius termini:terminus \
    viri:virus faxes:fax taxes:tax waxes:wax analyses:analysis axes:axis crises:crisis testes:testis theses:thesis \
    shoes:shoe slaves:slave oes:o ouses:ouse auses:ause uses:us mice:mouse xes:x ches:ch sses:ss shes:sh \
    movies:movie series:series quies:quy aies:aie eies:eie oies:oie uies:uie ies:y lves:lf rves:rf tives:tive \
    hives:hive drives:drive dives:dive olives:olive diagnoses:diagnosis prognoses:prognosis synopses:synopsis \
    taxa:taxon criteria:criterion regatta:regatta media:media ta:tum ia:ium people:person men:man children:child feet:foot \
    news:news eaus:eau parentheses:parenthesis oves:ove ves:fe s:";

pub(crate) fn plural(word: &str) -> String {
    inflect(word, pairs(IRREGULAR), TO_PLURAL)
}

pub(crate) fn singular(word: &str) -> String {
    inflect(word, pairs(IRREGULAR).map(|(one, many)| (many, one)), TO_SINGULAR)
}

type Pair = (&'static str, &'static str);

fn pairs(table: &'static str) -> impl Iterator<Item = Pair> {
    table.split(' ').filter_map(|pair| pair.split_once(':'))
}

fn inflect(word: &str, mut irregular: impl Iterator<Item = Pair>, endings: &'static str) -> String {
    let lower = word.to_ascii_lowercase();
    if !lower.ends_with(char::is_alphanumeric) || UNCOUNTABLE.split(' ').any(|known| known == lower) {
        return word.to_owned();
    }
    let rule = irregular.find(|(from, _)| *from == lower);
    let Some((from, to)) = rule.or_else(|| pairs(endings).find(|(from, _)| lower.ends_with(from))) else {
        return word.to_owned();
    };
    let (stem, ending) = word.split_at(word.len() - from.len());
    match () {
        () if lower != word && word.to_ascii_uppercase() == word => format!("{stem}{}", to.to_ascii_uppercase()),
        () if ending.starts_with(char::is_uppercase) => format!("{stem}{}", with_initial(to, str::to_uppercase)),
        () => format!("{stem}{to}"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_go_both_ways() {
        let words = "user:users category:categories day:days address:addresses status:statuses tax:taxes \
            SalesPerson:SalesPeople shelf:shelves archive:archives movie:movies medium:media warehouse:warehouses \
            bonus:bonuses staff:staff menu:menus quiz:quizzes FAQ:FAQS response:responses analysis:analyses";
        for (one, many) in pairs(words) {
            assert_eq!(plural(one), many);
            assert_eq!(singular(many), one);
        }
    }
}
