//! The envelope around each successful result.

use oa_api::{Kind, Property, Schema, Status};
use oa_php::{Name, Type};

use super::parameters::is_scalar;
use crate::fields::JSON;
use crate::{Context, Endpoint, Wrapper};

pub(super) fn wrap(endpoint: &mut Endpoint, wrapper: &Wrapper, context: &Context) {
    let written = Name::from(&format!("\\{}", wrapper.class));
    let ty = Type::Named { written, resolved: wrapper.class, arguments: Vec::new() };
    let envelope = context.application.schema_of(&ty, None, endpoint.route.origin);
    let documented = endpoint.route.handler.as_ref().and_then(|handler| handler.function.doc.as_ref()?.returns());
    let responses = &mut endpoint.operation.responses;
    if !responses.keys().any(|status| matches!(status, Status::Code(200..400))) {
        responses.entry(Status::Code(200)).or_default();
    }
    for (status, response) in responses.range_mut(Status::Code(200)..Status::Code(300)) {
        if response.content.is_empty() && *status == Status::Code(200) {
            response.content.insert(JSON.to_owned(), envelope.clone());
            continue;
        }
        // A framework would send a bare scalar as text. Inside the envelope it is JSON.
        if let Some(ty) = documented.and_then(|tag| tag.ty.as_ref()).filter(|ty| is_scalar(ty))
            && response.content.keys().all(|media_type| media_type == "text/html")
        {
            let result = context.application.schema_of(ty, endpoint.class, endpoint.route.origin);
            response.content = [(JSON.to_owned(), result)].into();
        }
        for (_, schema) in response.content.iter_mut().filter(|(media_type, _)| media_type.contains("json")) {
            let class = schema.identity.and_then(|identity| context.project.class(identity.class?));
            if !class.is_some_and(|class| class.is_a(wrapper.class)) {
                let result = (wrapper.property.clone(), Property::new(std::mem::take(schema), true));
                *schema = Kind::AllOf(vec![envelope.clone(), Schema::object([result])]).into();
            }
        }
    }
}
