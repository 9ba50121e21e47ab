package dev.leaftags.sample.installed;

import com.unboundid.ldap.sdk.Modification;
import com.unboundid.ldap.sdk.ModificationType;
import dev.leaftags.testing.Company;
import dev.leaftags.testing.DirSrv;
import java.util.List;

class DirSrvTrustTest extends TrustCases {
    @Override
    List<String> startServer() throws Exception {
        DirSrv dirSrv = new DirSrv(START + BRANCH);
        server = dirSrv;
        direct = dirSrv.admin();
        return List.of(DirSrv.ADMIN, Company.PASSWORD);
    }

    @Override
    List<Modification> closings() {
        return List.of(
                new Modification(ModificationType.REPLACE, "nsAccountLock", "true"),
                new Modification(ModificationType.REPLACE, "userPassword", "other"));
    }
}
