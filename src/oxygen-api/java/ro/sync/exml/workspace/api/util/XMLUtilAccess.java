package ro.sync.exml.workspace.api.util;

import java.net.URL;

public interface XMLUtilAccess {

  URL resolvePathThroughCatalogs(URL base, String address, boolean asEntity, boolean asUri);
}
